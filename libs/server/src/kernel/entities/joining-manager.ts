import {
  type DataSource,
  EntityManager,
  type EntityTarget,
  InstanceChecker,
  type ObjectLiteral,
  type QueryRunner,
  Repository,
} from 'typeorm';
import type { Statements } from '../plain-sql/statements.js';
import { aggregate, changedBy } from './arithmetic.js';
import { isContainerEntity, readOnly } from './container-entities.js';

type Work<T> = (manager: EntityManager) => Promise<T>;
type Method = (this: JoiningManager, ...args: unknown[]) => Promise<unknown>;

/** An `EntityManager` whose transactions are Kontor's, and whose arithmetic on decimals is exact. */
export class JoiningManager extends EntityManager {
  readonly #statements: () => Statements;

  constructor(source: DataSource, statements: () => Statements, runner?: QueryRunner) {
    super(source, runner);
    this.#statements = statements;
  }

  static {
    // These take several statements. Their overloads are too many to repeat.
    for (const name of ['save', 'remove', 'softRemove', 'recover'] as const) {
      const persist = EntityManager.prototype[name] as Method;
      const atomic: Method = async function (...args) {
        this.#refuseContainers(args[0]);
        return this.#statements().transaction(() => persist.apply(this, args));
      };
      Object.assign(this.prototype, { [name]: atomic });
    }
    for (const name of ['sum', 'average', 'minimum', 'maximum'] as const) {
      const exactly: Method = async function (target, property, where) {
        const builder = this.createQueryBuilder(target as EntityTarget<ObjectLiteral>, 'row');
        builder.setFindOptions({ where: where as ObjectLiteral, loadEagerRelations: false });
        return aggregate(builder, name, property as string, this.#statements().dialect);
      };
      Object.assign(this.prototype, { [name]: exactly });
    }
    for (const [name, sign] of [
      ['increment', '+'],
      ['decrement', '-'],
    ] as const) {
      const exactly: Method = async function (target, where, property, amount) {
        const metadata = this.dataSource.getMetadata(target as string);
        const values = changedBy(metadata, property as string, sign, amount, this.#statements().dialect);
        return this.update(metadata.target, where, values);
      };
      Object.assign(this.prototype, { [name]: exactly });
    }
  }

  override async transaction<T>(first: string | Work<T>, second?: Work<T>): Promise<T> {
    const work = typeof first === 'function' ? first : second;
    if (!work || (typeof first === 'string' && first !== 'READ COMMITTED'))
      throw new Error(
        'A transaction takes a function, and its isolation is READ COMMITTED. To keep a row as it is, lock it.',
      );
    return this.#statements().transaction(() => work(this.dataSource.createQueryRunner().manager));
  }

  override getRepository<E extends ObjectLiteral>(target: EntityTarget<E>): Repository<E> {
    if (!this.#containerOf(target)) return super.getRepository(target);
    const runner = Object.assign(this.dataSource.createQueryRunner(), { guardsContainers: true });
    return new Repository(target, runner.manager, runner);
  }

  #containerOf(target: EntityTarget<ObjectLiteral>): string | undefined {
    const metadata = this.dataSource.hasMetadata(target) ? this.dataSource.getMetadata(target) : undefined;
    return metadata && isContainerEntity(metadata.target) ? metadata.name : undefined;
  }

  /** A save that would change nothing sends no statement that could be refused. */
  #refuseContainers(targetOrEntities: unknown): void {
    for (const given of [targetOrEntities].flat()) {
      const isEntity = typeof given === 'object' && !InstanceChecker.isEntitySchema(given);
      const container = this.#containerOf((isEntity ? given?.constructor : given) as string);
      if (container) throw readOnly(container);
    }
  }
}
