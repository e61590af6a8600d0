import { defineFeature } from '../../kernel/features/feature.js';
import { exportCommand, importCommand } from './commands.js';
import { ImportController } from './import.controller.js';
import { TransferController } from './transfer.controller.js';
import { Uploads } from './uploads.js';

/** Import and export of CSV and XLSX files. */
export const transfer = defineFeature({
  name: '_transfer',
  controllers: [ImportController],
  containerControllers: [TransferController],
  providers: [Uploads],
  commands: [importCommand, exportCommand],
});
