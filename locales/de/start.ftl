### Meldungen vor dem Start der Seite. Maschinell übersetzt.

start_loading = humpyard wird geladen …
start_stuck = Bleibt diese Meldung stehen, ist JavaScript hier ausgeschaltet oder gesperrt, oder der Browser ist zu alt. Laden Sie die Seite neu, oder öffnen Sie sie in einem eigenen Tab eines aktuellen Browsers.
start_failed = humpyard kann hier nicht starten
start_disk = Diese Seite braucht einen Webserver, wurde aber als Datei geöffnet. Öffnen Sie stattdessen humpyard.html: Diese Datei läuft für sich allein.
start_sandbox = Diese Seite steht in einem Frame mit Sandbox und kann dort ihr Programm nicht laden. Öffnen Sie sie in einem eigenen Tab, oder bitten Sie die Betreiber der Website, die Sandbox um allow-same-origin zu ergänzen.
start_policy = Die Content Security Policy dieser Website sperrt das Programm. Speichern Sie humpyard.html und öffnen Sie die Datei, oder bitten Sie die Betreiber, zu erlauben, was in docs/hosting.md steht.
start_browser = Dieser Browser ist zu alt, oder WebAssembly ist ausgeschaltet, etwa im Blockierungsmodus. Verwenden Sie eine aktuelle Version von Firefox, Chrome, Edge oder Safari.
start_download = Das Programm ist nicht vollständig angekommen. Prüfen Sie die Verbindung und laden Sie die Seite neu. Hilft das nicht, versuchen Sie es mit humpyard.html.
start_open_file = humpyard.html öffnen
start_save_file = humpyard.html speichern
start_open_tab = In neuem Tab öffnen
start_crash = humpyard wurde wegen eines Programmfehlers angehalten
start_crash_input = Ihre Eingabe ist nicht verloren. Kopieren Sie sie von hier, und laden Sie dann die Seite neu.
