import { SessionScoped } from 'kontor/server';

export type Opened =
  | { readonly container: 'orders' | 'products'; readonly id: number }
  | { readonly container: 'customers'; readonly id: string };

export type Recent = Opened & { readonly label: string };

const MOST = 8;

/** The records that this sign-in has opened, newest first. Each sign-in has its own `opened`. */
@SessionScoped('recent')
export class RecentRecords {
  opened: Opened[] = [];

  add(record: Opened): void {
    const others = this.opened.filter(
      ({ container, id }) => container !== record.container || id !== record.id,
    );
    this.opened = [record, ...others].slice(0, MOST);
  }
}
