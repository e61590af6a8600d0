import { Injectable } from '@nestjs/common';
import type { UpdateOf } from 'kontor/core';
import { type ActionCall, type Rules, RulesFor } from 'kontor/server';
import { invoices } from './invoices.container.js';

/**
 * Kontor has checked the access and the state before an action's method runs.
 * What the method returns is set on the record, and a `Refusal` that it throws undoes everything.
 */
@Injectable()
@RulesFor(invoices)
export class InvoicesService implements Rules<typeof invoices> {
  send({ input }: ActionCall<typeof invoices, 'send'>): UpdateOf<typeof invoices> {
    return { sentOn: input.sentOn };
  }
}
