/* global document, window */
// Runs before the app, and in any browser, so it keeps to the JavaScript of 2009. These came with Safari 15.4.
if (!(window.HTMLDialogElement && Object.hasOwn && [].at)) document.getElementById('too-old').hidden = false
