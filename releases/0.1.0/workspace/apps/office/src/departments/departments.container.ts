import { defineTreeContainer, type RecordOf, reference, text } from 'kontor/core';

export const departments = defineTreeContainer('departments', {
  singular: 'Department',
  id: text({ max: 8 }),
  parent: 'parentId',
  fields: {
    name: text({ required: true }),
    parentId: reference('departments', { key: 'text' }),
  },
});

export type Department = RecordOf<typeof departments>;
