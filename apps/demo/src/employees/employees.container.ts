import { date, defineTreeContainer, integer, reference, text } from 'kontor/core';
import { contactFields } from '../contact-fields.js';

export const employees = defineTreeContainer('employees', {
  title: { en: 'Employees', de: 'Mitarbeitende', ru: 'Сотрудники' },
  singular: { en: 'Employee', de: 'Mitarbeiter/in', ru: 'Сотрудник' },
  id: integer({ aliases: ['employee_id'], collapsed: true }),
  parent: 'reportsTo',
  label: ['firstName', 'lastName'],
  fields: {
    lastName: text({ required: true, label: { en: 'Last name', de: 'Nachname', ru: 'Фамилия' } }),
    firstName: text({ required: true, label: { en: 'First name', de: 'Vorname', ru: 'Имя' } }),
    title: text({ label: { en: 'Title', de: 'Position', ru: 'Должность' } }),
    birthDate: date({ collapsed: true, label: { en: 'Born', de: 'Geboren', ru: 'Дата рождения' } }),
    hireDate: date({ label: { en: 'Hired', de: 'Eingestellt', ru: 'Дата приёма' } }),
    city: contactFields.city,
    country: contactFields.country,
    homePhone: text({ label: { en: 'Home phone', de: 'Telefon privat', ru: 'Домашний телефон' } }),
    reportsTo: reference('employees', {
      collapsed: true,
      label: { en: 'Reports to', de: 'Berichtet an', ru: 'Руководитель' },
    }),
  },
});
