CREATE TABLE `invoice_lines` (
	`invoice_id` integer NOT NULL,
	`position` integer NOT NULL,
	`account` text NOT NULL,
	`amount` integer NOT NULL,
	`description` text,
	`order_id` integer,
	`order_line` integer,
	PRIMARY KEY(`invoice_id`, `position`),
	FOREIGN KEY (`invoice_id`) REFERENCES `invoices`(`document_id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`document_id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `invoice_lines_by_order` ON `invoice_lines` (`order_id`) WHERE "invoice_lines"."order_id" is not null;--> statement-breakpoint
CREATE INDEX `receipts_by_number` ON `documents` (`number`) WHERE "documents"."type" = 'receipt' and "documents"."number" is not null;--> statement-breakpoint
-- An amount has at most 13 digits, so rounding gives its cents exactly.
INSERT INTO `invoice_lines`
SELECT `documents`.`id`, `line`.`key` + 1, `line`.`value` ->> 'account',
  cast(round((`line`.`value` ->> 'amount') * 100) AS integer), `line`.`value` ->> 'description',
  (SELECT `document_id` FROM `orders` WHERE `orders`.`number` = `line`.`value` ->> '$.order.number'),
  `line`.`value` ->> '$.order.line'
FROM `documents`, json_each(`documents`.`body`, '$.lines') AS `line` WHERE `documents`.`type` = 'invoice';
--> statement-breakpoint
CREATE TRIGGER `invoice_lines_no_update` BEFORE UPDATE ON `invoice_lines`
BEGIN SELECT RAISE(ABORT, 'invoice_lines is append-only'); END;
--> statement-breakpoint
CREATE TRIGGER `invoice_lines_no_delete` BEFORE DELETE ON `invoice_lines`
BEGIN SELECT RAISE(ABORT, 'invoice_lines is append-only'); END;
