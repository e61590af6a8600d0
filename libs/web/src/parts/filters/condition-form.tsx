import CloseIcon from '@mui/icons-material/CloseOutlined';
import { Box, Button, Checkbox, Divider, FormControlLabel, IconButton, Typography } from '@mui/material';
import { Fragment, type ReactNode, useState } from 'react';
import type { ContainerModel } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { problemOf, takesOperand, withTest } from './clause-draft.js';
import { OperandInput } from './operand-input.js';
import { OptionInput } from './option-input.js';
import { attributeOf, type Clause, testsFor } from './terms.js';
import { texts } from './texts.js';
import { usePaths } from './use-paths.js';
import { useWords } from './use-words.js';

interface ConditionFormProps {
  readonly container: ContainerModel;
  /** The alternatives to start from; none for a new condition. */
  readonly clauses: readonly Clause[];
  readonly userAttributes: readonly string[] | undefined;
  readonly onApply: (clauses: readonly Clause[]) => void;
  readonly onCancel: () => void;
}

const BLANK: Clause = { path: '', test: 'empty' };

/** Edits one chip: a condition, or several of which any may hold. */
export function ConditionForm({
  container,
  userAttributes,
  onApply,
  onCancel,
  ...props
}: ConditionFormProps): ReactNode {
  const t = useTexts(texts);
  const locale = useLocale();
  const paths = usePaths(container);
  const [clauses, setClauses] = useState(props.clauses.length ? props.clauses : [BLANK]);
  const [tried, setTried] = useState(false);
  const words = useWords(container, [{ anyOf: clauses }]);

  function problemWith(clause: Clause): string | undefined {
    const field = paths.find(clause.path)?.field;
    const problem = field ? problemOf(clause, field, locale) : t('needsColumn');
    return problem === true ? t('needsValue') : problem ? locale.say(problem) : undefined;
  }

  function row(clause: Clause, index: number): ReactNode {
    const named = paths.find(clause.path);
    const field = named?.field;
    const offered =
      named && !paths.offered.some(({ path }) => path === named.path)
        ? [named, ...paths.offered]
        : paths.offered;
    const set = (next: Clause): void => setClauses((all) => all.with(index, next));
    const plain = field && withTest({ ...BLANK, path: clause.path }, clause.test, field);
    const mayNameUser =
      userAttributes && takesOperand(clause.test) && !['within', 'between'].includes(clause.test);
    return (
      <Box sx={{ display: 'grid', gap: 1 }}>
        <Box sx={{ display: 'flex', gap: 1, '& > div': { flex: 3 }, '& > div + div': { flex: 2 } }}>
          <OptionInput
            autoFocus={index === clauses.length - 1}
            label={t('column')}
            options={offered.map(({ path, label }) => [path, label])}
            value={clause.path || undefined}
            onChange={(path) => {
              const chosen = paths.find(path)?.field;
              if (chosen) set(withTest({ ...BLANK, path }, testsFor(chosen)[0] ?? 'empty', chosen));
            }}
          />
          <OptionInput
            label={t('test')}
            options={field ? testsFor(field).map((test) => [test, words.test(test, field)]) : []}
            value={field && clause.test}
            onChange={(test) => field && set(withTest(clause, test, field))}
          />
        </Box>
        {field && takesOperand(clause.test) && (
          <OperandInput
            key={clause.path}
            clause={clause}
            field={field}
            words={words}
            userAttributes={userAttributes}
            onChange={(operand) => set({ ...clause, operand })}
          />
        )}
        {mayNameUser && plain && (
          <FormControlLabel
            label={t('ofUser')}
            sx={{ ml: -0.5 }}
            control={
              <Checkbox
                sx={{ p: 0.5 }}
                checked={attributeOf(clause.operand) !== undefined}
                onChange={(_, on) =>
                  set(
                    on
                      ? {
                          ...clause,
                          operand: { user: userAttributes.find((name) => name === clause.path) ?? '' },
                        }
                      : plain,
                  )
                }
              />
            }
          />
        )}
        {tried && problemWith(clause) && (
          <Typography role="alert" sx={{ color: 'error.main', fontSize: 12 }}>
            {problemWith(clause)}
          </Typography>
        )}
      </Box>
    );
  }

  return (
    <Box
      component="form"
      noValidate
      sx={{
        display: 'grid',
        gap: 1.5,
        p: 2,
        width: 'min(440px, calc(100vw - 32px))',
        boxSizing: 'border-box',
      }}
      onSubmit={(event) => {
        event.preventDefault();
        // React would hand it on to a form around the editor.
        event.stopPropagation();
        setTried(true);
        if (!clauses.some(problemWith)) onApply(clauses);
      }}
    >
      {clauses.map((clause, index) => (
        <Fragment key={index}>
          {index > 0 && (
            <Divider role="presentation" sx={{ color: 'text.secondary', fontSize: 12 }}>
              {t('or')}
              <IconButton
                aria-label={t('removeAlternative')}
                sx={{ ml: 0.5 }}
                onClick={() => setClauses(clauses.toSpliced(index, 1))}
              >
                <CloseIcon sx={{ fontSize: 14 }} />
              </IconButton>
            </Divider>
          )}
          {row(clause, index)}
        </Fragment>
      ))}
      <Box sx={{ display: 'flex', gap: 1 }}>
        <Button sx={{ mr: 'auto' }} onClick={() => setClauses([...clauses, BLANK])}>
          {t('addAlternative')}
        </Button>
        <Button color="inherit" onClick={onCancel}>
          {t('cancel')}
        </Button>
        <Button type="submit" variant="contained">
          {t('apply')}
        </Button>
      </Box>
    </Box>
  );
}
