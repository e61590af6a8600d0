export { childrenTab, detailsTab, historyTab, relatedTab } from './built-in-tabs.js';
export type { Tab, TabProps } from './tab.js';
