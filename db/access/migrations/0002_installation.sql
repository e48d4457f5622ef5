CREATE TABLE `installation_answers` (
	`key` text PRIMARY KEY NOT NULL,
	`request_hash` text NOT NULL,
	`body` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `installation_tokens` (
	`id` integer PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`hash` text NOT NULL,
	`created_at` text NOT NULL,
	`expires_on` text,
	`revoked_at` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `installation_tokens_hash_unique` ON `installation_tokens` (`hash`);--> statement-breakpoint
CREATE TABLE `kept_statuses` (
	`fiscal_year` integer NOT NULL,
	`irn` text NOT NULL,
	`found` text NOT NULL,
	PRIMARY KEY(`fiscal_year`, `irn`)
);
--> statement-breakpoint
CREATE TABLE `shared_settings` (
	`name` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
