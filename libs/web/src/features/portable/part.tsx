import { Box, Button, Tab, Tabs } from '@mui/material';
import { type CSSProperties, type ReactNode, use, useState } from 'react';
import { type Component, hasFault, type Layout, read } from '#client';
import { useLocale } from '../../base/language/locale.js';
import { PortableInput } from './input.js';
import { PortableMenuBar } from './menu-bar.js';
import { PortableTable } from './table.js';
import { AttemptsContext, RunContext, useFollow } from './use-bound.js';

type Of<K extends Component['kind']> = { readonly of: Component & { readonly kind: K } };

/** An expanding part wraps to a line of its own before it gets narrower than this. */
const LEAST_WIDTH = 220;

function sizeOf({ width, height, expand }: Component, within: Layout['kind']): CSSProperties {
  const basis = within === 'horizontal' ? (width ?? `${LEAST_WIDTH}px`) : 'auto';
  const flex = expand ? `${expand} 1 ${basis}` : 'none';
  return { display: 'flex', flexDirection: 'column', flex, width, height, minWidth: 0, maxWidth: '100%' };
}

/** One component, at the size that it asks of its layout. */
export function Part({ of, within }: { of: Component; within: Layout['kind'] }): ReactNode {
  if (of.kind === 'input' && of.source.access === 'HIDE') return null;
  return <div style={sizeOf(of, within)}>{contentOf(of)}</div>;
}

function contentOf(of: Component): ReactNode {
  switch (of.kind) {
    case 'horizontal':
    case 'vertical':
      return (
        <Box
          sx={{
            display: 'flex',
            flex: 1,
            gap: 1.5,
            flexFlow: of.kind === 'vertical' ? 'column' : 'row wrap',
          }}
        >
          {of.children.map((child, index) => (
            <Part key={index} of={child} within={of.kind} />
          ))}
        </Box>
      );
    case 'label':
      return <PortableLabel of={of} />;
    case 'input':
      return <PortableInput of={of} />;
    case 'button':
      return <PortableButton of={of} />;
    case 'table':
      return <PortableTable of={of} />;
    case 'tabs':
      return <PortableTabs of={of} />;
    case 'menuBar':
      return <PortableMenuBar of={of} />;
  }
}

function PortableLabel({ of: { text, caption, tone } }: Of<'label'>): ReactNode {
  const { say } = useLocale();
  useFollow(text);
  const look = { strong: { fontWeight: 600, color: 'primary.main' }, muted: { color: 'text.secondary' } };
  if (!caption) return <Box sx={tone && look[tone]}>{say(read(text))}</Box>;
  return (
    <Box component="label" sx={{ fontSize: 12, color: 'text.secondary' }}>
      {say(caption)}
      <Box
        component="output"
        aria-label={say(caption)}
        sx={{ display: 'block', fontSize: 20, color: 'text.primary', ...(tone && look[tone]) }}
      >
        {say(read(text))}
      </Box>
    </Box>
  );
}

function PortableButton({ of: { action, primary } }: Of<'button'>): ReactNode {
  const { say } = useLocale();
  const run = use(RunContext);
  useFollow(action);
  return (
    <Button
      variant={primary ? 'contained' : 'outlined'}
      disabled={!action.enabled}
      onClick={() => run(action)}
    >
      {say(action.caption)}
    </Button>
  );
}

function PortableTabs({ of }: Of<'tabs'>): ReactNode {
  const { say } = useLocale();
  const [active, setActive] = useState(0);
  // A save that fails on an input behind another tab brings that tab to the front.
  const attempts = use(AttemptsContext);
  const [seen, setSeen] = useState(attempts);
  if (seen !== attempts) {
    setSeen(attempts);
    const faulty = of.tabs.findIndex(({ content }) => hasFault(content));
    if (faulty >= 0) setActive(faulty);
  }
  const shown = of.tabs[active];
  return (
    <>
      <Tabs
        value={active}
        variant="scrollable"
        onChange={(_, index: number) => setActive(index)}
        sx={{ mb: 1.5, flex: 'none' }}
      >
        {of.tabs.map(({ caption }, index) => (
          <Tab key={index} label={say(caption)} />
        ))}
      </Tabs>
      {shown && (
        <Box
          key={active}
          role="tabpanel"
          aria-label={say(shown.caption)}
          sx={{ display: 'flex', flexDirection: 'column', flex: 1 }}
        >
          <Part of={{ expand: 1, ...shown.content }} within="vertical" />
        </Box>
      )}
    </>
  );
}
