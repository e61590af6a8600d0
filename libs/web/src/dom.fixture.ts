// The Jest environment of component tests: jsdom, with enough of Node for a real server to run beside it.
import { TestEnvironment } from 'jest-environment-jsdom';

const FROM_NODE = [
  'fetch',
  'Request',
  'Response',
  'Headers',
  'Blob',
  'File',
  'URL',
  'URLSearchParams',
  'ReadableStream',
  'TransformStream',
  'TextDecoderStream',
  'TextDecoder',
  'TextEncoder',
  'ArrayBuffer',
  'Uint8Array',
  'structuredClone',
  'crypto',
  'setImmediate',
  'clearImmediate',
  'clearTimeout',
  'clearInterval',
];

/** jsdom lays nothing out, so every element is as large as this window. A grid then draws about 25 rows. */
const SIZES = { offsetWidth: 1280, clientWidth: 1280, offsetHeight: 600, clientHeight: 600 };

function addLayout(window) {
  for (const [name, value] of Object.entries(SIZES))
    Object.defineProperty(window.HTMLElement.prototype, name, { value });
  const scrollTops = new WeakMap();
  Object.defineProperty(window.Element.prototype, 'scrollTop', {
    get() {
      return scrollTops.get(this) ?? 0;
    },
    set(top) {
      if (top === this.scrollTop) return;
      scrollTops.set(this, top);
      queueMicrotask(() => this.dispatchEvent(new window.Event('scroll')));
    },
  });
  Object.assign(window.Element.prototype, {
    getBoundingClientRect: () => new window.DOMRect(0, 0, SIZES.offsetWidth, SIZES.offsetHeight),
    scrollIntoView: () => undefined,
    checkVisibility() {
      return !this.closest('[hidden], [inert]');
    },
  });
  window.matchMedia = (media) =>
    Object.assign(new window.EventTarget(), {
      media,
      matches: media.includes('min-width'),
      addListener: () => undefined,
      removeListener: () => undefined,
    });
  window.ResizeObserver = class {
    observe() {}
    unobserve() {}
    disconnect() {}
  };
  window.document.hasFocus = () => true;
  window.CSS = { escape: (text) => text.replace(/[^\w-]/g, '\\$&') };
}

export default class ComponentEnvironment extends TestEnvironment {
  #timers = [];

  constructor(config, context) {
    super(config, context);
    this.customExportConditions = ['node', 'node-addons'];
    for (const name of FROM_NODE)
      Object.defineProperty(this.global, name, {
        value: globalThis[name],
        writable: true,
        configurable: true,
      });
    // The server needs Node's timers. Like a page's, they end with the page.
    for (const name of ['setTimeout', 'setInterval'])
      this.global[name] = (...given) => {
        const timer = globalThis[name](...given);
        this.#timers.push(timer);
        return timer;
      };
    addLayout(this.global);
  }

  async teardown() {
    for (const timer of this.#timers) clearTimeout(timer);
    await super.teardown();
  }
}
