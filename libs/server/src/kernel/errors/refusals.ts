import {
  type ContainerModel,
  defineMessages,
  type Errors,
  type FieldModel,
  joinPhrases,
  type Phrase,
  Refusal,
  stateLabel,
  type Values,
} from '#core';

export const recordMessages = defineMessages({
  notSignedIn: { en: 'Please sign in.', de: 'Bitte melden Sie sich an.', ru: 'Войдите в систему.' },
  hidden: {
    en: 'You have no access to {title}.',
    de: 'Sie haben keinen Zugriff auf {title}.',
    ru: 'У вас нет доступа к разделу «{title}».',
  },
  notFound: {
    en: 'There is no such record in {title}.',
    de: 'In {title} gibt es diesen Datensatz nicht.',
    ru: 'В разделе «{title}» нет такой записи.',
  },
  mayNotEdit: {
    en: 'You may not change this record.',
    de: 'Sie dürfen diesen Datensatz nicht ändern.',
    ru: 'У вас нет права изменять эту запись.',
  },
  mayNotCreate: {
    en: 'You may not add this record to {title}.',
    de: 'Sie dürfen diesen Datensatz in {title} nicht anlegen.',
    ru: 'У вас нет права добавить эту запись в раздел «{title}».',
  },
  mayNotImport: {
    en: 'You may not import this record.',
    de: 'Sie dürfen diesen Datensatz nicht importieren.',
    ru: 'У вас нет права импортировать эту запись.',
  },
  mayNotDelete: {
    en: 'You may not delete this record.',
    de: 'Sie dürfen diesen Datensatz nicht löschen.',
    ru: 'У вас нет права удалять эту запись.',
  },
  mayNotRun: {
    en: 'You may not use “{action}” here.',
    de: 'Sie dürfen „{action}“ hier nicht ausführen.',
    ru: 'У вас нет права на действие «{action}».',
  },
  mayNotChange: {
    en: 'You may not change “{field}” on this record.',
    de: 'Sie dürfen „{field}“ in diesem Datensatz nicht ändern.',
    ru: 'У вас нет права изменять поле «{field}» в этой записи.',
  },
  outOfReach: {
    en: 'This change would take the record out of your reach.',
    de: 'Nach dieser Änderung dürften Sie den Datensatz nicht mehr bearbeiten.',
    ru: 'После этого изменения запись окажется вне ваших прав.',
  },
  invalid: {
    en: 'Please correct the marked fields: {problems}',
    de: 'Bitte korrigieren Sie die markierten Felder: {problems}',
    ru: 'Исправьте отмеченные поля: {problems}',
  },
  readOnly: {
    en: 'Is set automatically and cannot be changed',
    de: 'Wird automatisch gesetzt und kann nicht geändert werden',
    ru: 'Заполняется автоматически и не может быть изменено',
  },
  fixed: {
    en: 'Cannot be changed once the record exists',
    de: 'Kann nach dem Anlegen nicht mehr geändert werden',
    ru: 'Нельзя изменить после создания записи',
  },
  missingTarget: {
    en: 'There is no such record in {title}',
    de: 'In {title} gibt es diesen Datensatz nicht',
    ru: 'В разделе «{title}» нет такой записи',
  },
  foreignChild: {
    en: 'This line does not belong to the record, or is listed twice',
    de: 'Diese Position gehört nicht zum Datensatz oder steht doppelt in der Liste',
    ru: 'Эта строка не относится к записи или указана дважды',
  },
  cycle: {
    en: 'A record cannot be placed under itself',
    de: 'Ein Datensatz kann sich nicht selbst untergeordnet werden',
    ru: 'Запись нельзя подчинить самой себе',
  },
  duplicate: {
    en: 'Another record in {title} has the same {fields}.',
    de: 'Ein anderer Datensatz in {title} hat denselben Wert in: {fields}.',
    ru: 'В разделе «{title}» уже есть запись с таким же значением: {fields}.',
  },
  taken: { en: 'Is already in use', de: 'Wird bereits verwendet', ru: 'Уже используется' },
  referenced: {
    en: 'This record cannot be deleted, because it is still used in {title}.',
    de: 'Der Datensatz kann nicht gelöscht werden, weil er in {title} noch verwendet wird.',
    ru: 'Запись нельзя удалить: она используется в разделе «{title}».',
  },
  frozen: {
    en: '“{field}” cannot be changed in the state “{state}”.',
    de: '„{field}“ kann im Status „{state}“ nicht geändert werden.',
    ru: 'Поле «{field}» нельзя изменить в состоянии «{state}».',
  },
  undeletable: {
    en: 'A record in the state “{state}” cannot be deleted.',
    de: 'Ein Datensatz im Status „{state}“ kann nicht gelöscht werden.',
    ru: 'Запись в состоянии «{state}» нельзя удалить.',
  },
  wrongState: {
    en: '“{action}” is not possible in the state “{state}”.',
    de: '„{action}“ ist im Status „{state}“ nicht möglich.',
    ru: 'Действие «{action}» невозможно в состоянии «{state}».',
  },
  stateByAction: {
    en: '“{field}” changes only by an action.',
    de: '„{field}“ ändert sich nur durch eine Aktion.',
    ru: 'Поле «{field}» меняется только действием.',
  },
  unknownAction: {
    en: 'There is no action “{name}”.',
    de: 'Es gibt keine Aktion „{name}“.',
    ru: 'Действия «{name}» не существует.',
  },
  tooManyChildren: {
    en: 'A record holds at most {max} lines.',
    de: 'Ein Datensatz enthält höchstens {max} Positionen.',
    ru: 'Максимум строк в записи: {max}.',
  },
  badVersion: {
    en: '“version” must be a positive whole number.',
    de: '„version“ muss eine positive ganze Zahl sein.',
    ru: '«version» должно быть положительным целым числом.',
  },
  conflict: {
    en: 'Someone else has changed the same fields meanwhile. Nothing was saved.',
    de: 'Jemand hat dieselben Felder inzwischen geändert. Es wurde nichts gespeichert.',
    ru: 'Кто-то уже изменил те же поля. Ничего не сохранено.',
  },
  unknownVersion: {
    en: 'This record has no version {version}. Please load it again.',
    de: 'Dieser Datensatz hat keine Version {version}. Bitte laden Sie ihn neu.',
    ru: 'У записи нет версии {version}. Загрузите её заново.',
  },
  invalidHidden: {
    en: 'The record cannot be saved because of a field that you cannot see. Please ask an administrator.',
    de: 'Der Datensatz kann wegen eines Feldes, das Sie nicht sehen, nicht gespeichert werden. Bitte wenden Sie sich an die Administration.',
    ru: 'Запись нельзя сохранить из-за поля, которое вам не видно. Обратитесь к администратору.',
  },
  notTree: {
    en: '{title} is not a tree.',
    de: '{title} ist kein Baum.',
    ru: '«{title}» не является деревом.',
  },
  badBulk: {
    en: 'A bulk change needs a “filter” and one of “update”, “delete” or “action”.',
    de: 'Eine Massenänderung braucht „filter“ und eines von „update“, „delete“ oder „action“.',
    ru: 'Для массового изменения нужны «filter» и одно из «update», «delete» или «action».',
  },
  problem: { en: '{field} – {problem}', de: '{field} – {problem}', ru: '{field} – {problem}' },
});

export const forbidden = (reason: Phrase, errors?: Errors): Refusal =>
  new Refusal(reason, { status: 403, errors });
export const conflict = (reason: Phrase, errors?: Errors): Refusal =>
  new Refusal(reason, { status: 409, errors });
export const notSignedIn = (): Refusal => new Refusal(recordMessages.notSignedIn(), { status: 401 });
export const hiddenContainer = ({ title }: ContainerModel): Refusal =>
  forbidden(recordMessages.hidden({ title }));
export const notFound = ({ title }: ContainerModel): Refusal =>
  new Refusal(recordMessages.notFound({ title }), { status: 404 });

/** A 409 that names the fields of a repeated key. Their paths start with `prefix`. */
export function duplicate({ title }: ContainerModel, key: readonly FieldModel[], prefix = ''): Refusal {
  return conflict(
    recordMessages.duplicate({ title, fields: joinPhrases(key.map(({ label }) => label)) }),
    Object.fromEntries(key.map(({ name }) => [prefix + name, recordMessages.taken()])),
  );
}

/** The state's label for a message; a dash where the state is hidden from the caller. */
export function shownState(
  container: ContainerModel,
  record: Readonly<Values>,
  levels: Readonly<Record<string, string>>,
): Phrase {
  return (
    (levels[container.definition.states?.field ?? ''] !== 'HIDE' && stateLabel(container, record)) || '–'
  );
}

function labelAt(fields: ReadonlyMap<string, FieldModel>, path: string): Phrase {
  const [name = '', index, childName = ''] = path.split('.');
  const field = fields.get(name);
  if (!field?.related || index === undefined) return field?.label ?? name;
  return joinPhrases([field.label, `${Number(index) + 1},`, labelAt(field.related.fields, childName)], ' ');
}

/** A 422 with every failing field. The message names the first few, for clients that show nothing else. */
export function invalid(fields: ReadonlyMap<string, FieldModel>, errors: Errors): Refusal {
  const problems = Object.entries(errors)
    .slice(0, 3)
    .map(([path, problem]) => recordMessages.problem({ field: labelAt(fields, path), problem }));
  return new Refusal(recordMessages.invalid({ problems: joinPhrases(problems, '; ') }), { errors });
}

/** For a `catch` that handles refusals and passes faults on. */
export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}
