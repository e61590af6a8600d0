import { type EntityOf, entityOf } from 'kontor/server';
import { Column, Entity, JoinColumn, OneToOne, PrimaryColumn } from 'typeorm';
import { orders } from './orders.container.js';

/** The room that an order takes in the oven. */
@Entity('ovenSlots')
export class OvenSlot {
  @PrimaryColumn() orderId!: number;
  @Column() loaves!: number;
  @OneToOne(() => entityOf(orders), { onDelete: 'CASCADE' }) @JoinColumn() order!: EntityOf<typeof orders>;
}
