export function reportGrowth(): void {}
