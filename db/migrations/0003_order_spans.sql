CREATE TABLE `order_spans` (
	`order_id` integer PRIMARY KEY NOT NULL,
	`first_date` text NOT NULL,
	`last_date` text NOT NULL,
	`still_open` integer NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`document_id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `order_spans_by_last_date` ON `order_spans` (`last_date`,`first_date`);--> statement-breakpoint
CREATE INDEX `order_spans_open` ON `order_spans` (`first_date`) WHERE "order_spans"."still_open" <> 0;--> statement-breakpoint
INSERT INTO `order_spans`
SELECT `order_id`, min(`date`), max(`date`), sum(`amount`) FROM `order_movements` GROUP BY `order_id`;
--> statement-breakpoint
CREATE TRIGGER `order_spans_kept` AFTER INSERT ON `order_movements`
BEGIN
  INSERT INTO `order_spans` VALUES (NEW.`order_id`, NEW.`date`, NEW.`date`, NEW.`amount`)
  ON CONFLICT DO UPDATE SET `first_date` = min(`first_date`, NEW.`date`), `last_date` = max(`last_date`, NEW.`date`),
    `still_open` = `still_open` + NEW.`amount`;
END;
