### Die Liste der Tasten. Maschinell übersetzt.

keys_play = Abspielen oder anhalten
keys_step = Einen Schritt zurück oder vor
keys_phase = Eine Phase zurück oder vor
keys_ends = Zum ersten oder letzten Schritt
keys_clicker = Im Vortrag: ein Schritt, wie mit einem Presenter
keys_picture = Im Vortrag: Intervalle, Graph, Bahnhof oder alle
keys_leave = Den Vortrag oder das vergrößerte Bild verlassen
keys_light = Im Bild: ein Ziel nach dem anderen hervorheben
keys_hold = in den fokussierten Intervallen: einen Wagen greifen und einen anderen wählen; mit Umschalt verschieben
keys_choose = beim Bauen einer Zerlegung: ein Ziel im fokussierten Bild wählen
keys_zoom = Im Bild: zoomen, dann mit W, A, S und D verschieben
keys_track = Als Rangiermeister: ein Gleis wählen
keys_back = Im kleinen Bahnhof: ein Gleis zurückziehen, mit B und dann seiner Nummer
keys_undo = Als Rangiermeister: rückgängig, Tipp
keys_enter = In einem einzeiligen Zug: fertig. Mit Umschalt: neue Zeile
keys_list = Diese Liste
