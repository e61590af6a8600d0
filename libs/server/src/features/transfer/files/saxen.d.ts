// The package ships no types. These are the parts in use.
declare module 'saxen' {
  interface Listeners {
    openTag(name: string, attributes: () => Record<string, string>): void;
    closeTag(name: string): void;
    text(value: string): void;
    cdata(value: string): void;
  }

  export class Parser {
    on<Event extends keyof Listeners>(event: Event, listener: Listeners[Event]): this;
    write(xml: string): this;
    end(): unknown;
  }
}
