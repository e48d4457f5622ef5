CREATE TABLE `sessions` (
	`hash` text PRIMARY KEY NOT NULL,
	`username` text NOT NULL,
	`started_at` integer NOT NULL,
	`seen_at` integer NOT NULL,
	FOREIGN KEY (`username`) REFERENCES `users`(`username`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `token_uses` (
	`irn` text NOT NULL,
	`token_id` integer NOT NULL,
	`used_at` integer NOT NULL,
	PRIMARY KEY(`irn`, `token_id`)
);
--> statement-breakpoint
CREATE TABLE `user_districts` (
	`username` text NOT NULL,
	`irn` text NOT NULL,
	PRIMARY KEY(`username`, `irn`),
	FOREIGN KEY (`username`) REFERENCES `users`(`username`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `users` (
	`username` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`password_hash` text NOT NULL
);
