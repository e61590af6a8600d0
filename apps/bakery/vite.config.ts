import { applicationConfig } from 'kontor/vite';

export default applicationConfig(import.meta.dirname);
