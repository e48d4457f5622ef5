// The tasks, in memory and in access.db.

import { and, eq } from 'drizzle-orm';
import { connectAccess } from '../../../db/access/connection.js';
import { tasks } from '../../../db/access/schema.js';
import type { Db } from '../../../db/connection.js';
import { getOrAdd } from '../../core/collections.js';

export type Task = typeof tasks.$inferSelect;

export class TaskStore {
  private readonly db: Db;
  private readonly byDistrict = new Map<string, Set<Task>>();

  constructor(
    directory: string | undefined,
    private readonly log: (error: unknown) => void,
  ) {
    this.db = connectAccess(directory);
    // No posting waits on a flush of this. A kill loses nothing, and a power cut only has the last steps done again.
    this.db.$client.pragma('synchronous = NORMAL');
    for (const task of this.db.select().from(tasks).all()) this.add(task);
  }

  get irns(): string[] {
    return [...this.byDistrict.keys()];
  }

  all(): Task[] {
    return [...this.byDistrict.values()].flatMap((own) => [...own]);
  }

  of(irn: string, duty: string): Task[] {
    return [...(this.byDistrict.get(irn) ?? [])].filter((task) => task.duty === duty);
  }

  add(task: Task): Task {
    getOrAdd(this.byDistrict, task.irn, () => new Set()).add(task);
    return task;
  }

  change(task: Task, changes: Partial<Task>): void {
    const isSame = Object.entries(changes).every(([field, value]) => task[field as keyof Task] === value);
    if (isSame || !this.byDistrict.get(task.irn)?.has(task)) return;
    Object.assign(task, changes);
    const target = [tasks.duty, tasks.irn, tasks.key];
    this.write(() => this.db.insert(tasks).values(task).onConflictDoUpdate({ target, set: task }).run());
  }

  remove(task: Task): void {
    this.byDistrict.get(task.irn)?.delete(task);
    const own = and(eq(tasks.duty, task.duty), eq(tasks.irn, task.irn), eq(tasks.key, task.key));
    this.write(() => this.db.delete(tasks).where(own).run());
  }

  close(): void {
    this.db.$client.close();
  }

  /** On a full disk the work goes on from memory, and is not done over and over. */
  private write(statement: () => unknown): void {
    try {
      statement();
    } catch (error) {
      this.log(error);
    }
  }
}
