/** The workers that runs, exports and studies share: `(await getPool()).call(model, task, args)`. Do not close it. */
export function getPool(): Promise<never> {
  return Promise.reject(new Error('The worker pool is not connected yet.'));
}
