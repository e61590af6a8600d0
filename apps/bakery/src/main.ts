import { runApplication } from 'kontor/server';
import { application } from './app.js';

await runApplication(application, { web: new URL(/* @vite-ignore */ '../web', import.meta.url) });
