### Links, die sich nicht öffnen lassen. Maschinell übersetzt.

link_newer = Dieser Link stammt von einem neueren humpyard. Laden Sie die Seite neu, oder bitten Sie um eine neuere Kopie.
link_damaged = Dieser Link ist beschädigt: { $cause }.
link_no_text = der Wert von „{ $key }“ ist kein gültiger Text
link_bad_value = „{ $value }“ ist kein gültiger Wert für „{ $key }“
link_no_pair = ein Teil hat nicht die Form Schlüssel=Wert
link_cut_off = der Zug ist unvollständig, vielleicht wurde ein Teil des Links abgeschnitten
link_too_large = der Zug ist entpackt größer als die erlaubten 10 MB
link_partition_refused = Die Zerlegung in diesem Link lässt sich nicht abspielen: { $cause }.

setup_sizes = geben Sie eine bis zwölf Größen an, jede von 1 bis 30.000 Wagen
setup_count = die Anzahl der Züge muss zwischen 1 und 1.000 liegen
setup_seed = der Startwert muss eine ganze Zahl von 0 bis 4.294.967.295 sein
setup_destinations = geben Sie eine bis zwölf Anzahlen von Zielen an, jede von 1 bis 5.000
setup_groups = geben Sie eine bis zwölf Gruppengrößen an, jede eine ganze Zahl von 1 bis 5.000
