import shared from '../../playwright.config.mjs';

export default { ...shared, testDir: '.', outputDir: '../../test-results/platforms', timeout: 240_000 };
