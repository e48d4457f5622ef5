DROP INDEX `lines_by_account`;--> statement-breakpoint
CREATE INDEX `lines_by_month` ON `lines` (`period`,`account_id`,`book`,`amount`);--> statement-breakpoint
-- SQLite skips over an index's first column only where statistics say that it repeats. These are a long history's: a
-- million lines, 10,000 to a month, 10 to an account in it. The first ANALYZE makes their table and the second loads it.
ANALYZE `sqlite_schema`;--> statement-breakpoint
INSERT INTO `sqlite_stat1` VALUES ('lines', 'lines_by_month', '1000000 10000 10 5 1');--> statement-breakpoint
ANALYZE `sqlite_schema`;
