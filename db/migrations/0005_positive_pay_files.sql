CREATE TABLE `positive_pay_checks` (
	`file_id` integer NOT NULL,
	`check_id` integer NOT NULL,
	`status` text NOT NULL,
	PRIMARY KEY(`file_id`, `check_id`),
	FOREIGN KEY (`file_id`) REFERENCES `positive_pay_files`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`check_id`) REFERENCES `checks`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `positive_pay_checks_by_check` ON `positive_pay_checks` (`check_id`);--> statement-breakpoint
CREATE TABLE `positive_pay_files` (
	`id` integer PRIMARY KEY NOT NULL,
	`bank` text NOT NULL,
	`at` text NOT NULL,
	`actor` text NOT NULL,
	`withdrawn_at` text,
	`withdrawn_by` text,
	`content` text NOT NULL
);
--> statement-breakpoint
CREATE TRIGGER `positive_pay_files_no_update` BEFORE UPDATE OF `id`, `bank`, `at`, `actor`, `content` ON `positive_pay_files`
BEGIN SELECT RAISE(ABORT, 'positive_pay_files is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `positive_pay_files_no_delete` BEFORE DELETE ON `positive_pay_files`
BEGIN SELECT RAISE(ABORT, 'positive_pay_files is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `positive_pay_checks_no_update` BEFORE UPDATE ON `positive_pay_checks`
BEGIN SELECT RAISE(ABORT, 'positive_pay_checks is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `positive_pay_checks_no_delete` BEFORE DELETE ON `positive_pay_checks`
BEGIN SELECT RAISE(ABORT, 'positive_pay_checks is append-only'); END;
