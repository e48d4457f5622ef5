import { Command } from 'commander';

export function demoCommand(): Command {
  return new Command('demo')
    .description("make a fictional district's year, post one more payroll, and show the reports and the H file")
    .option('--data <directory>', 'where to keep it; an earlier demo there is replaced', 'demo-data')
    .action(async ({ data }: { data: string }) => {
      const { showDemo } = await import('./demo-tour.js');
      await showDemo(data);
    });
}
