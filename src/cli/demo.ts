import { Command } from 'commander';
import { portOption } from './serve.js';

export function demoCommand(): Command {
  return new Command('demo')
    .description("make a fictional district's year, post one more payroll, and show the reports and the H file")
    .option('--data <directory>', 'where to keep it; an earlier demo there is replaced', 'demo-data')
    .option('--serve', 'then serve its console on this machine, with a sign-in made for this run')
    .addOption(portOption().implies({ serve: true }))
    .action(async ({ data, serve, port }: { data: string; serve?: boolean; port: number }) => {
      const { showDemo } = await import('./demo-tour.js');
      const waysToExplore = await showDemo(data);
      if (serve) await (await import('./demo-console.js')).serveDemo(data, port);
      else console.log(waysToExplore);
    });
}
