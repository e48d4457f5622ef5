CREATE TABLE `authenticators` (
	`username` text PRIMARY KEY NOT NULL,
	`sealed_secret` text NOT NULL,
	`last_step` integer,
	`wrong_codes` integer DEFAULT 0 NOT NULL,
	`wait_until` integer DEFAULT 0 NOT NULL,
	FOREIGN KEY (`username`) REFERENCES `users`(`username`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `links` (
	`issuer` text NOT NULL,
	`subject` text NOT NULL,
	`username` text NOT NULL,
	`provider` text NOT NULL,
	`account` text NOT NULL,
	`linked_at` integer NOT NULL,
	PRIMARY KEY(`issuer`, `subject`),
	FOREIGN KEY (`username`) REFERENCES `users`(`username`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `links_username_provider_unique` ON `links` (`username`,`provider`);--> statement-breakpoint
CREATE TABLE `recovery_codes` (
	`username` text NOT NULL,
	`hash` text NOT NULL,
	PRIMARY KEY(`username`, `hash`),
	FOREIGN KEY (`username`) REFERENCES `users`(`username`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `usual_addresses` (
	`username` text NOT NULL,
	`address` text NOT NULL,
	`seen_at` integer NOT NULL,
	PRIMARY KEY(`username`, `address`),
	FOREIGN KEY (`username`) REFERENCES `users`(`username`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
ALTER TABLE `sessions` ADD `provider` text;