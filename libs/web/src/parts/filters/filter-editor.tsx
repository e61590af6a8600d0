import AddIcon from '@mui/icons-material/AddOutlined';
import { Box, Button, Popover } from '@mui/material';
import { type ReactNode, useRef, useState } from 'react';
import type { ContainerModel, Values } from '#core';
import { useTexts } from '../../base/language/locale.js';
import { editableAs } from './clause-draft.js';
import { ConditionForm } from './condition-form.js';
import { FilterChip } from './filter-chip.js';
import { type Clause, filterOf, type Term, termsOf } from './terms.js';
import { texts } from './texts.js';
import { usePaths } from './use-paths.js';
import { useWords } from './use-words.js';

interface FilterEditorProps {
  readonly container: ContainerModel;
  /** A filter as the API takes it. `{}` matches every row. */
  readonly value: Readonly<Values>;
  readonly onChange: (filter: Values) => void;
  /** Lets a condition compare with an attribute of the signed-in user, and suggests these. */
  readonly userAttributes?: readonly string[];
  readonly readOnly?: boolean;
  /** In a bar of its own, the chips join that bar's row and the button has this shortcut. */
  readonly shortcut?: string;
}

/** A filter as chips that can be added, changed and removed. */
export function FilterEditor({
  container,
  value,
  onChange,
  userAttributes,
  readOnly,
  shortcut,
}: FilterEditorProps): ReactNode {
  const t = useTexts(texts);
  const paths = usePaths(container);
  const terms = termsOf(value);
  const words = useWords(container, terms);
  const addButton = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState<{ anchor: HTMLElement; index: number; clauses: readonly Clause[] }>();
  const close = (): void => setOpen(undefined);

  function clausesOf(term: Term): Clause[] | undefined {
    if (readOnly || 'other' in term) return undefined;
    const parts = term.anyOf.map((clause) => editableAs(clause, paths.find(clause.path)?.field));
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  }

  function remove(index: number): void {
    onChange(filterOf(terms.toSpliced(index, 1)));
    addButton.current?.focus();
  }

  return (
    <Box sx={{ display: shortcut ? 'contents' : 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 0.75 }}>
      {terms.map((term, index) => {
        const clauses = clausesOf(term);
        return (
          <FilterChip
            key={index}
            text={words.term(term)}
            onClick={clauses && ((anchor) => setOpen({ anchor, index, clauses }))}
            onRemove={readOnly ? undefined : () => remove(index)}
          />
        );
      })}
      {!readOnly && (
        <Button
          ref={addButton}
          startIcon={<AddIcon />}
          aria-haspopup="dialog"
          aria-keyshortcuts={shortcut}
          onClick={({ currentTarget }) =>
            setOpen({ anchor: currentTarget, index: terms.length, clauses: [] })
          }
        >
          {t('addCondition')}
        </Button>
      )}
      {open && (
        <Popover
          open
          anchorEl={open.anchor}
          onClose={close}
          anchorOrigin={{ vertical: 32, horizontal: 'left' }}
          transitionDuration={0}
          slotProps={{ paper: { role: 'dialog', 'aria-label': t('condition') } }}
        >
          <ConditionForm
            container={container}
            userAttributes={userAttributes}
            clauses={open.clauses}
            onCancel={close}
            onApply={(anyOf) => {
              onChange(filterOf(terms.toSpliced(open.index, 1, { anyOf })));
              close();
            }}
          />
        </Popover>
      )}
    </Box>
  );
}
