export const report = (element: { $server: Record<string, () => void> }) => element.$server['imported']();
