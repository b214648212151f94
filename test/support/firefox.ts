// The system's own Firefox, through WebDriver BiDi, with the last Playwright that asks no more of it than the ESR has.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { createRequire } from 'node:module';

const PREFERENCES = {
  // This driver cannot emulate media.
  'ui.prefersReducedMotion': 1,
  // Pages are on loopback, and Firefox is to call no service of its own.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  // A new process for each page would take most of the time.
  'fission.autostart': false,
  'fission.webContentIsolationStrategy': 0,
  'dom.ipc.processPrelaunch.enabled': false,
  // As in Playwright's Chromium, Back loads the page again.
  'browser.sessionhistory.max_total_viewers': 0,
};

/** An empty WebSocket frame that asks for no answer. */
const PONG = Buffer.from([0x8a, 0x80, 1, 2, 3, 4]);

/**
 * Firefox holds a reply back until the one before is acknowledged, and TCP waits 40 ms for data to acknowledge it
 * with. Giving it some makes a click five times as fast.
 */
function acknowledgeAtOnce({ request }) {
  request.once('upgrade', (_, socket) => socket.on('data', () => socket.writable && socket.write(PONG)));
}

export async function launchFirefox() {
  const { firefox } = createRequire(new URL('../wide/hosts/', import.meta.url))('playwright-core');
  subscribe('http.client.request.start', acknowledgeAtOnce);
  try {
    return await firefox.launch({
      channel: 'moz-firefox',
      executablePath: process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr',
      // Without this, a release build ignores `services.settings.server`.
      env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
      firefoxUserPrefs: PREFERENCES,
    });
  } finally {
    unsubscribe('http.client.request.start', acknowledgeAtOnce);
  }
}
