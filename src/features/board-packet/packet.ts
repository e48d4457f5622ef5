// Puts the chosen parts behind the front page, and numbers the pages.

import type { Period } from '../../core/dates.js';
import { PACKET_PARTS, type PacketPart } from '../../core/packet-parts.js';
import { requirePeriod } from '../../ledger/periods/periods.js';
import { job, lengthy } from '../../platform/threads/job.js';
import { PDF, Sheets } from '../../reports/render/pdf/sheets.js';
import { revenue, spending } from './against-budget.js';
import { approvals } from './approvals.js';
import { cash, investments, reconciliation } from './cash.js';
import { checks } from './checks.js';
import { monthName } from './content.js';
import { frontPage, type Listed } from './front-page.js';
import { blocksOf, type Placed, paginate } from './layout.js';
import { Month, type Part } from './month.js';
import { type Block, BOTTOM, COLORS, LEFT, RIGHT, WIDTH } from './page.js';
import { packetSettingsOf } from './settings.js';
import { spendingPlan } from './spending-plan.js';

const PARTS: Record<PacketPart, (month: Month) => Part> = {
  approvals,
  cash,
  revenue,
  spending,
  'spending-plan': spendingPlan,
  reconciliation,
  investments,
  checks,
};

const [TOP, TITLE_HEIGHT, BETWEEN_PARTS] = [44, 34, 24];

function titleBlock(sheets: Sheets, title: string, isContinued: boolean): Block {
  function draw(top: number): void {
    if (!isContinued) sheets.bookmark(title);
    sheets.write(isContinued ? `${title}, continued` : title, LEFT, top, { size: 16, face: 'bold' });
    sheets.shade(LEFT, top + 23, WIDTH, 1.5, COLORS.main);
  }
  return { height: TITLE_HEIGHT, draw };
}

function pagesOf(sheets: Sheets, month: Month): Placed[][] {
  const pages: Placed[][] = [];
  let end = BOTTOM;
  const listed = month.settings.parts.map((name): Listed => {
    const part = { ...PARTS[name](month), title: PACKET_PARTS[name] };
    // One that has nothing to show says why in the contents, and takes no page.
    if (part.contents.length === 0) return part;
    const blocks = blocksOf(sheets, part.contents);
    const height = blocks.reduce((total, block) => total + block.height, TITLE_HEIGHT);
    // A part that fits whole below the last one shares its page.
    const shared = end + BETWEEN_PARTS + height <= BOTTOM ? pages.pop() : undefined;
    const top = shared ? end + BETWEEN_PARTS : TOP;
    const page = pages.length + 2;
    for (const [index, placed] of paginate(blocks, top + TITLE_HEIGHT).entries()) {
      pages.push([...(shared ?? []), [titleBlock(sheets, part.title, index > 0), top], ...placed]);
      for (const [block, at] of placed) end = at + block.height;
    }
    return { ...part, page };
  });
  let top = TOP;
  const front = frontPage(sheets, month, listed).map((block): Placed => {
    top += block.height;
    return [block, top - block.height];
  });
  return [front, ...pages];
}

function* draw(sheets: Sheets, pages: readonly Placed[][], footer: string): Iterable<void> {
  const small = { size: 7.5, color: COLORS.muted };
  for (const [index, page] of pages.entries()) {
    sheets.addPage();
    for (const [block, top] of page) block.draw(top);
    sheets.write(footer, LEFT, BOTTOM + 16, { ...small, width: WIDTH - 80 });
    sheets.write(`Page ${index + 1} of ${pages.length}`, RIGHT, BOTTOM + 16, { ...small, alignRight: true });
    yield;
  }
}

export const packetJob = lengthy(
  job('board-packet', (books, { period }: { period: Period }) => {
    requirePeriod(books, period);
    const title = `Financial report for ${monthName(period)} · ${books.district.name}`;
    const sheets = new Sheets(title, books.now);
    const pages = pagesOf(sheets, new Month(books, period, packetSettingsOf(books.db)));
    return {
      mediaType: PDF,
      fileName: `${books.district.irn}-${period}-board-packet.pdf`,
      chunks: sheets.chunks(draw(sheets, pages, title)),
    };
  }),
);
