/** Whether the page was loaded by Back, Forward or a reload, after which a browser may restore its controls. */
export function isRevisit(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.type !== 'navigate';
}
