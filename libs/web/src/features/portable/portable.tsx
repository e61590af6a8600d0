import { Box } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Action, type Build, buildView, type BuiltView, primaryOf } from '#client';
import { useLocale } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useMe, useServices } from '../../base/session/context.js';
import { Failure, Loading } from '../../base/states/states.js';
import { useCloseGuard, useView } from '../../base/views/view-context.js';
import { Part } from './part.js';
import { AttemptsContext, RunContext, useFollow } from './use-bound.js';

export interface PortableProps {
  readonly build: Build<unknown, unknown>;
  readonly params: unknown;
  readonly close: (result: unknown) => void;
}

const INPUTS = '[data-input] :is(input, textarea):not([readonly], [disabled])';

/** Builds a portable view once, and draws it. */
export default function Portable(props: PortableProps): ReactNode {
  const { api, controller, model } = useServices();
  const now = { me: useMe(), locale: useLocale(), notify: useNotify(), props };
  const latest = useRef(now);
  useLayoutEffect(() => void (latest.current = now));
  const [outcome, setOutcome] = useState<{ built?: BuiltView; error?: unknown }>();
  useEffect(() => {
    if (outcome) return;
    const { notify, props } = latest.current;
    // The view outlives a change of language or of access.
    const host = {
      api,
      controller,
      model,
      notify,
      get me() {
        return latest.current.me;
      },
      get locale() {
        return latest.current.locale;
      },
    };
    buildView(host, props.build, props).then(
      (built) => setOutcome({ built }),
      (error: unknown) => setOutcome({ error }),
    );
  }, [api, controller, model, outcome]);
  if (!outcome) return <Loading />;
  return outcome.built ? (
    <Frame {...outcome.built} />
  ) : (
    <Failure error={outcome.error} retry={() => setOutcome(undefined)} />
  );
}

function Frame({ root, modified, mayClose }: BuiltView): ReactNode {
  const notify = useNotify();
  const view = useView();
  const frame = useRef<HTMLDivElement>(null);
  const inputs = (): HTMLElement[] => [...(frame.current?.querySelectorAll<HTMLElement>(INPUTS) ?? [])];
  const primary = primaryOf(root);
  const [attempts, setAttempts] = useState(0);
  useFollow(modified);
  useCloseGuard(modified.get(), mayClose);
  // In a bottom tab the focus stays in the main table.
  const ownsView = 'build' in view.definition;
  useEffect(() => void (ownsView && inputs()[0]?.focus()), [ownsView]);

  async function run(action: Action): Promise<void> {
    if (!action.enabled) return;
    const done = await action.execute().then(() => true, notify.error);
    flushSync(() => setAttempts((count) => count + 1));
    requestAnimationFrame(() => {
      const faulty = inputs().find((input) => input.ariaInvalid === 'true');
      if (action === primary) (faulty ?? (done ? inputs()[0] : undefined))?.focus();
    });
  }

  function onKeyDown({ key, target, nativeEvent }: KeyboardEvent): void {
    const all = inputs();
    const at = all.indexOf(target as HTMLElement);
    if (key !== 'Enter' || nativeEvent.isComposing || at < 0 || target instanceof HTMLTextAreaElement) return;
    if (at < all.length - 1) all[at + 1]?.focus();
    else if (primary) void run(primary);
  }

  return (
    <Box
      ref={frame}
      onKeyDown={onKeyDown}
      sx={{
        display: 'flex',
        flexDirection: 'column',
        flex: 1,
        minHeight: 0,
        overflow: 'auto',
        p: 2,
        px: view.has('modal') ? 3 : 2,
      }}
    >
      <RunContext value={(action) => void run(action)}>
        <AttemptsContext value={attempts}>
          <Part of={{ expand: 1, ...root }} within="vertical" />
        </AttemptsContext>
      </RunContext>
    </Box>
  );
}
