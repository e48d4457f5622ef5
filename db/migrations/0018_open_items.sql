CREATE TABLE `matching_marks` (
	`bank` text PRIMARY KEY NOT NULL,
	`document_id` integer NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `unmatched_documents` (
	`bank` text NOT NULL,
	`document_id` integer NOT NULL,
	PRIMARY KEY(`bank`, `document_id`),
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `bank_matches_by_date` ON `bank_matches` (`cleared_on`);--> statement-breakpoint
CREATE INDEX `checks_by_ending` ON `checks` (`cleared_on`,`voided_on`);--> statement-breakpoint
CREATE INDEX `documents_by_date` ON `documents` (`date`);--> statement-breakpoint
-- Added by hand, since Drizzle cannot declare it. src/features/journal/search-index.ts keeps and reads it.
CREATE VIRTUAL TABLE `document_words` USING fts5(`words`, content = '', detail = none, tokenize = 'trigram case_sensitive 1');--> statement-breakpoint
INSERT INTO `document_words` (`rowid`, `words`)
SELECT `id`, iif(length(`words`) < octet_length(`words`), 'any', upper(`words`))
FROM (SELECT `id`, concat_ws(' ', `number`, `party`, `memo`) AS `words` FROM `documents`);
