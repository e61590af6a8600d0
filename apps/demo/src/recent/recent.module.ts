import { Module } from '@nestjs/common';
import { RecentRecords } from './recent-records.js';
import { RecentController } from './recent.controller.js';

@Module({ controllers: [RecentController], providers: [RecentRecords] })
export class RecentModule {}
