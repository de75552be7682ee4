# www/start.js shows these messages without the wasm. Each must be one line of plain text, with no
# variables.

start_loading = Loading humpyard…
# This message is shown in all languages at once, because no script is running to choose one.
start_stuck = If this message stays, JavaScript is off or blocked here, or the browser is too old. Reload the page, or open it in a tab of its own in a current browser.
start_failed = humpyard cannot start here
start_disk = This page needs a web server, but was opened from disk. Open humpyard.html instead: it works on its own.
start_sandbox = This page is in a sandboxed frame, which keeps it from loading its program. Open it in a tab of its own, or ask the site’s owner to add allow-same-origin to the frame’s sandbox.
start_policy = This site’s content security policy blocks the program. Save humpyard.html and open it from disk, or ask the site’s owner to allow what docs/hosting.md lists.
start_browser = This browser is too old, or has WebAssembly turned off, as in Lockdown Mode. Use a current Firefox, Chrome, Edge or Safari.
start_download = The program was not downloaded completely. Check the connection and reload the page. If that does not help, try humpyard.html.
# The next three messages are links.
start_open_file = Open humpyard.html
start_save_file = Save humpyard.html
start_open_tab = Open in a new tab
start_crash = humpyard has stopped because of an error in its program
start_crash_input = Your input is safe. Copy it from here, then reload the page.
