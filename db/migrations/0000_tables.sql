-- WITHOUT ROWID is added by hand, since Drizzle cannot declare it. Keep it if one of those tables is rebuilt.
CREATE TABLE `archived_reports` (
	`archive_id` integer NOT NULL,
	`name` text NOT NULL,
	`content` blob NOT NULL,
	PRIMARY KEY(`archive_id`, `name`),
	FOREIGN KEY (`archive_id`) REFERENCES `archives`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `archives` (
	`id` integer PRIMARY KEY NOT NULL,
	`period` text NOT NULL,
	`closed_at` text NOT NULL,
	`closed_by` text NOT NULL,
	`chain_head` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `answers` (
	`scope` text NOT NULL,
	`key` text NOT NULL,
	`request_hash` text NOT NULL,
	`repeat` integer NOT NULL,
	`body` text NOT NULL,
	PRIMARY KEY(`scope`, `key`)
);
--> statement-breakpoint
CREATE TABLE `audit_records` (
	`id` integer PRIMARY KEY NOT NULL,
	`at` text NOT NULL,
	`actor` text NOT NULL,
	`action` text NOT NULL,
	`detail` text NOT NULL,
	`first_document_id` integer,
	`last_document_id` integer,
	`hash` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `balances` (
	`account_id` integer NOT NULL,
	`book` text NOT NULL,
	`period` text NOT NULL,
	`amount` integer NOT NULL,
	PRIMARY KEY(`account_id`, `book`, `period`),
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE no action,
	CONSTRAINT "balances_whole_cents" CHECK(typeof("balances"."amount") = 'integer')
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `cash_balances` (
	`account_id` integer NOT NULL,
	`book` text NOT NULL,
	`period` text NOT NULL,
	`expenditure` integer NOT NULL,
	`revenue` integer NOT NULL,
	`equity` integer NOT NULL,
	PRIMARY KEY(`account_id`, `book`, `period`),
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE no action,
	CONSTRAINT "cash_balances_whole_cents" CHECK(typeof("cash_balances"."expenditure" + "cash_balances"."revenue" + "cash_balances"."equity") = 'integer')
) WITHOUT ROWID;
--> statement-breakpoint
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
CREATE INDEX `matched_items_by_match` ON `matched_items` (`match_id`);--> statement-breakpoint
CREATE TABLE `account_changes` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`from_code` text NOT NULL,
	`to_code` text NOT NULL,
	`fiscal_year` integer NOT NULL,
	`reason` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `accounts` (
	`id` integer PRIMARY KEY NOT NULL,
	`code` text NOT NULL,
	`kind` text NOT NULL,
	`cash_account_id` integer,
	`appropriation_id` integer,
	`description` text NOT NULL,
	`active` integer DEFAULT true NOT NULL,
	`start_date` text,
	`stop_date` text,
	`used` integer DEFAULT false NOT NULL,
	`fund_class` text,
	`debt_retirement` integer,
	`reported` integer,
	FOREIGN KEY (`cash_account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`appropriation_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `accounts_code_unique` ON `accounts` (`code`);--> statement-breakpoint
CREATE INDEX `accounts_by_kind` ON `accounts` (`kind`);--> statement-breakpoint
CREATE TABLE `gl_codes` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`type` text NOT NULL,
	`clearance` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `district` (
	`id` integer PRIMARY KEY NOT NULL,
	`irn` text NOT NULL,
	`name` text NOT NULL,
	`first_fiscal_year` integer NOT NULL,
	`time_zone` text NOT NULL,
	`budget_level` text DEFAULT 'appropriation' NOT NULL,
	`budget_action` text DEFAULT 'warn' NOT NULL,
	`closed_through` text,
	`locked_through` text,
	`turnover` integer DEFAULT 0 NOT NULL,
	CONSTRAINT "district_is_single" CHECK("district"."id" = 1)
);
--> statement-breakpoint
CREATE TABLE `operational_units` (
	`opu` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`irn` text NOT NULL,
	`central_office` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `settings` (
	`name` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `tokens` (
	`id` integer PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`role` text NOT NULL,
	`hash` text NOT NULL,
	`created_at` text NOT NULL,
	`expires_on` text,
	`revoked_at` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `tokens_hash_unique` ON `tokens` (`hash`);--> statement-breakpoint
CREATE TABLE `imports` (
	`id` integer PRIMARY KEY NOT NULL,
	`kind` text NOT NULL,
	`at` text NOT NULL,
	`actor` text NOT NULL,
	`rows` integer NOT NULL,
	`file_hash` text NOT NULL,
	`content_hash` text NOT NULL,
	`first_document_id` integer,
	`last_document_id` integer
);
--> statement-breakpoint
CREATE INDEX `imports_by_kind` ON `imports` (`kind`);--> statement-breakpoint
CREATE TABLE `checks` (
	`id` integer PRIMARY KEY NOT NULL,
	`bank` text NOT NULL,
	`number` text NOT NULL,
	`document_id` integer NOT NULL,
	`payment_id` text,
	`date` text NOT NULL,
	`amount` integer NOT NULL,
	`voided_on` text,
	`cleared_on` text,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `checks_by_number` ON `checks` (`bank`,`number`);--> statement-breakpoint
CREATE INDEX `checks_by_date` ON `checks` (`date`);--> statement-breakpoint
CREATE INDEX `checks_by_document` ON `checks` (`document_id`,`payment_id`);--> statement-breakpoint
CREATE TABLE `documents` (
	`id` integer PRIMARY KEY NOT NULL,
	`type` text NOT NULL,
	`date` text NOT NULL,
	`number` text,
	`party` text,
	`memo` text,
	`body` text NOT NULL,
	`digest` text,
	`reverses` integer,
	`recorded_by` text NOT NULL,
	`recorded_at` text NOT NULL,
	FOREIGN KEY (`reverses`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `documents_by_type` ON `documents` (`type`);--> statement-breakpoint
CREATE UNIQUE INDEX `documents_reversed_once` ON `documents` (`reverses`) WHERE "documents"."reverses" is not null;--> statement-breakpoint
CREATE TABLE `entries` (
	`id` integer PRIMARY KEY NOT NULL,
	`document_id` integer NOT NULL,
	`date` text NOT NULL,
	`book` text NOT NULL,
	`reverses` integer,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`reverses`) REFERENCES `entries`(`id`) ON UPDATE no action ON DELETE no action,
	CONSTRAINT "entries_book" CHECK("entries"."book" in ('cash', 'accrual', 'budget', 'encumbrance'))
);
--> statement-breakpoint
CREATE INDEX `entries_by_document` ON `entries` (`document_id`);--> statement-breakpoint
CREATE INDEX `entries_by_date` ON `entries` (`date`);--> statement-breakpoint
CREATE INDEX `entries_of_accruals` ON `entries` (`date`) WHERE "entries"."book" = 'accrual';--> statement-breakpoint
CREATE TABLE `lines` (
	`entry_id` integer NOT NULL,
	`position` integer NOT NULL,
	`account_id` integer NOT NULL,
	`book` text NOT NULL,
	`period` text NOT NULL,
	`amount` integer NOT NULL,
	PRIMARY KEY(`entry_id`, `position`),
	FOREIGN KEY (`entry_id`) REFERENCES `entries`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE no action,
	CONSTRAINT "lines_whole_cents" CHECK(typeof("lines"."amount") = 'integer' and "lines"."amount" <> 0)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE INDEX `lines_by_account` ON `lines` (`account_id`,`period`,`book`,`amount`);--> statement-breakpoint
CREATE TABLE `open_transfers` (
	`id` integer PRIMARY KEY NOT NULL,
	`document_id` integer NOT NULL,
	`date` text NOT NULL,
	`source` text NOT NULL,
	`amount` integer NOT NULL,
	`due_account` text NOT NULL,
	`bank_account` text NOT NULL,
	`clearing_due_account` text,
	`clearing_bank_account` text,
	`run_id` integer,
	`pay_group` text,
	`period_end` text,
	`settled_by` integer,
	`settled_on` text,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`run_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`settled_by`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	CONSTRAINT "open_transfers_settled_later" CHECK("open_transfers"."settled_on" >= "open_transfers"."date")
);
--> statement-breakpoint
CREATE INDEX `open_transfers_by_settlement` ON `open_transfers` (`settled_on`);--> statement-breakpoint
CREATE INDEX `open_transfers_by_document` ON `open_transfers` (`document_id`);--> statement-breakpoint
CREATE TABLE `payroll_payments` (
	`run_id` integer NOT NULL,
	`id` text NOT NULL,
	`position` integer NOT NULL,
	`employee_id` text NOT NULL,
	`check_number` text,
	`distribution` text NOT NULL,
	PRIMARY KEY(`run_id`, `id`),
	FOREIGN KEY (`run_id`) REFERENCES `payroll_runs`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `payroll_payments_in_order` ON `payroll_payments` (`run_id`,`position`);--> statement-breakpoint
CREATE TABLE `payroll_runs` (
	`id` integer PRIMARY KEY NOT NULL,
	`reference` text NOT NULL,
	`type` text NOT NULL,
	`pay_group` text NOT NULL,
	`period_end` text NOT NULL,
	`check_date` text NOT NULL,
	`setup_id` integer NOT NULL,
	`accrual_period` text,
	`payment_count` integer NOT NULL,
	`gross` integer NOT NULL,
	`employer` integer NOT NULL,
	`net` integer NOT NULL,
	`transfers` text NOT NULL,
	FOREIGN KEY (`id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`setup_id`) REFERENCES `payroll_setups`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `payroll_runs_reference_unique` ON `payroll_runs` (`reference`);--> statement-breakpoint
CREATE INDEX `payroll_runs_by_cycle` ON `payroll_runs` (`pay_group`,`period_end`);--> statement-breakpoint
CREATE TABLE `payroll_setups` (
	`id` integer PRIMARY KEY NOT NULL,
	`body` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `charged_wages` (
	`cost_id` integer NOT NULL,
	`document_id` integer NOT NULL,
	PRIMARY KEY(`cost_id`, `document_id`),
	FOREIGN KEY (`cost_id`) REFERENCES `payroll_costs`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `commitments` (
	`id` integer PRIMARY KEY NOT NULL,
	`document_id` integer NOT NULL,
	`fiscal_year` integer NOT NULL,
	`date` text NOT NULL,
	`account` text NOT NULL,
	`amount` integer NOT NULL,
	`sets` integer DEFAULT false NOT NULL,
	`run_id` integer,
	`wages` integer NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`run_id`) REFERENCES `payroll_runs`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `commitments_by_account` ON `commitments` (`fiscal_year`,`account`,`date`,`amount`);--> statement-breakpoint
CREATE INDEX `commitments_by_run` ON `commitments` (`run_id`,`account`);--> statement-breakpoint
CREATE TABLE `item_movements` (
	`id` integer PRIMARY KEY NOT NULL,
	`document_id` integer NOT NULL,
	`date` text NOT NULL,
	`item` text NOT NULL,
	`kind` text NOT NULL,
	`liability_account` text NOT NULL,
	`bank_account` text NOT NULL,
	`amount` integer NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `item_movements_by_item` ON `item_movements` (`item`);--> statement-breakpoint
CREATE INDEX `item_movements_by_document` ON `item_movements` (`document_id`);--> statement-breakpoint
CREATE TABLE `pay_cycles` (
	`pay_group` text NOT NULL,
	`period_end` text NOT NULL,
	`state` text NOT NULL,
	PRIMARY KEY(`pay_group`, `period_end`)
);
--> statement-breakpoint
CREATE TABLE `payment_events` (
	`id` integer PRIMARY KEY NOT NULL,
	`document_id` integer NOT NULL,
	`run_id` integer NOT NULL,
	`payment_id` text NOT NULL,
	`kind` text NOT NULL,
	`date` text NOT NULL,
	`check_number` text,
	`distribution` text,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`run_id`) REFERENCES `payroll_runs`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `payment_events_by_payment` ON `payment_events` (`run_id`,`payment_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `payment_voided_once` ON `payment_events` (`run_id`,`payment_id`) WHERE "payment_events"."kind" = 'void';--> statement-breakpoint
CREATE TABLE `payroll_costs` (
	`id` integer PRIMARY KEY NOT NULL,
	`document_id` integer NOT NULL,
	`date` text NOT NULL,
	`pay_date` text NOT NULL,
	`account` text NOT NULL,
	`gross` integer NOT NULL,
	`employer` integer NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `payroll_costs_by_date` ON `payroll_costs` (`date`);--> statement-breakpoint
CREATE INDEX `payroll_costs_by_pay_date` ON `payroll_costs` (`pay_date`);--> statement-breakpoint
CREATE INDEX `payroll_costs_by_document` ON `payroll_costs` (`document_id`);--> statement-breakpoint
CREATE TABLE `payroll_documents` (
	`document_id` integer NOT NULL,
	`run_id` integer,
	`pay_group` text,
	`period_end` text,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`run_id`) REFERENCES `payroll_runs`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `payroll_documents_by_document` ON `payroll_documents` (`document_id`);--> statement-breakpoint
CREATE TABLE `payroll_estimates` (
	`document_id` integer PRIMARY KEY NOT NULL,
	`pay_group` text NOT NULL,
	`period` text NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `retirement_shares` (
	`document_id` integer PRIMARY KEY NOT NULL,
	`system` text NOT NULL,
	`from_date` text NOT NULL,
	`to_date` text NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `invoice_payments` (
	`invoice_id` integer NOT NULL,
	`document_id` integer NOT NULL,
	PRIMARY KEY(`invoice_id`, `document_id`),
	FOREIGN KEY (`invoice_id`) REFERENCES `invoices`(`document_id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `invoices` (
	`document_id` integer PRIMARY KEY NOT NULL,
	`vendor` text NOT NULL,
	`number` text NOT NULL,
	`date` text NOT NULL,
	`received_date` text NOT NULL,
	`amount` integer NOT NULL,
	`then_and_now` integer NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`vendor`) REFERENCES `vendors`(`number`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `invoices_by_number` ON `invoices` (`vendor`,`number`);--> statement-breakpoint
CREATE TABLE `order_lines` (
	`order_id` integer NOT NULL,
	`line` integer NOT NULL,
	`account` text NOT NULL,
	`description` text,
	PRIMARY KEY(`order_id`, `line`),
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`document_id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `order_movements` (
	`id` integer PRIMARY KEY NOT NULL,
	`document_id` integer NOT NULL,
	`order_id` integer NOT NULL,
	`line` integer NOT NULL,
	`account` text NOT NULL,
	`date` text NOT NULL,
	`kind` text NOT NULL,
	`amount` integer NOT NULL,
	`paid` integer NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`document_id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `order_movements_by_line` ON `order_movements` (`order_id`,`line`);--> statement-breakpoint
CREATE INDEX `order_movements_by_document` ON `order_movements` (`document_id`);--> statement-breakpoint
CREATE TABLE `orders` (
	`document_id` integer PRIMARY KEY NOT NULL,
	`number` text NOT NULL,
	`date` text NOT NULL,
	`vendor` text,
	`payee` text,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`vendor`) REFERENCES `vendors`(`number`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `orders_number_unique` ON `orders` (`number`);--> statement-breakpoint
CREATE TABLE `vendor_payments` (
	`document_id` integer PRIMARY KEY NOT NULL,
	`vendor` text NOT NULL,
	`amount` integer NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`vendor`) REFERENCES `vendors`(`number`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `vendors` (
	`number` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`address` text,
	`active` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `advances` (
	`id` integer PRIMARY KEY NOT NULL,
	`document_id` integer NOT NULL,
	`date` text NOT NULL,
	`lender` text NOT NULL,
	`borrower` text NOT NULL,
	`amount` integer NOT NULL,
	FOREIGN KEY (`document_id`) REFERENCES `documents`(`id`) ON UPDATE no action ON DELETE no action
);
