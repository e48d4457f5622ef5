CREATE TABLE `tasks` (
	`duty` text NOT NULL,
	`irn` text NOT NULL,
	`key` text NOT NULL,
	`version` text NOT NULL,
	`due_at` integer,
	`failures` integer NOT NULL,
	`failure` text,
	`state` text,
	PRIMARY KEY(`duty`, `irn`, `key`)
);
