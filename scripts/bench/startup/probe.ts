/**
 * Loaded before either app. For each selector in `AWAITED`, prints the time of the frame after the element first
 * appears.
 */
import { app } from 'electron';

const WATCH = `Promise.all(${process.env.AWAITED}.map((selector) => new Promise((done) => {
  const look = () =>
    requestAnimationFrame(document.querySelector(selector) ? () => requestAnimationFrame(() => done(Date.now())) : look);
  look();
})))`;

app.on('web-contents-created', (_event, contents) => {
  contents.once('dom-ready', async () =>
    console.log(JSON.stringify(await contents.mainFrame.executeJavaScript(WATCH))),
  );
});
