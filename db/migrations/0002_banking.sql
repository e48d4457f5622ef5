CREATE TABLE `bank_matches` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`bank` text NOT NULL,
	`cleared_on` text NOT NULL,
	`automatic` integer NOT NULL,
	`brought_forward` integer NOT NULL,
	`memo` text,
	`at` text NOT NULL,
	`actor` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `bank_transactions` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`bank` text NOT NULL,
	`import_id` integer NOT NULL,
	`date` text NOT NULL,
	`amount` integer NOT NULL,
	`check_number` text,
	`description` text NOT NULL,
	`format` text NOT NULL,
	`reference` text,
	`match_id` integer,
	`held` integer DEFAULT false NOT NULL,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`match_id`) REFERENCES `bank_matches`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `bank_transactions_by_date` ON `bank_transactions` (`bank`,`date`);--> statement-breakpoint
CREATE INDEX `bank_transactions_by_match` ON `bank_transactions` (`match_id`);--> statement-breakpoint
CREATE TABLE `matched_items` (
	`bank` text NOT NULL,
	`item` text NOT NULL,
	`match_id` integer NOT NULL,
	PRIMARY KEY(`bank`, `item`),
	FOREIGN KEY (`match_id`) REFERENCES `bank_matches`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `matched_items_by_match` ON `matched_items` (`match_id`);