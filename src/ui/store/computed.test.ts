import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { Runner } from './computed.ts';

afterEach(() => vi.unstubAllGlobals());

test('an input that is wanted again after its run was ended is run again, and gives no error', async () => {
  const ports = [];
  const asked = [];
  vi.stubGlobal('window', globalThis);
  vi.stubGlobal('Worker', function () {
    const { port1, port2 } = new MessageChannel();
    const answers = ports.push(port1) > 1;
    const run = (_, input) => {
      asked.push(input);
      return answers ? `${input} done` : new Promise(() => {});
    };
    expose({ run }, port2);
    return Object.assign(port1, { terminate: () => port1.close() });
  });
  const report = vi.fn();
  const runner = new Runner('any', report);
  for (const input of ['first', 'second', 'first']) runner.ask(input);

  await vi.waitFor(() => expect(report).toHaveBeenCalled(), 20_000);
  runner.close();
  expect(report.mock.calls).toEqual([[{ input: 'first', value: 'first done' }]]);
  expect(asked).not.toContain('second');
});
