### Die Liste der Tasten. Maschinell übersetzt.

keys_play = Abspielen oder anhalten
keys_step = Einen Schritt zurück oder vor
keys_phase = Eine Phase zurück oder vor
keys_ends = Zum ersten oder letzten Schritt
keys_clicker = Im Vortrag: einen Schritt zurück oder vor, auch mit einem Presenter
keys_picture = Im Vortrag: Intervalle, Graph oder Bahnhof zeigen; 0 wählt automatisch
keys_leave = Eine Frage zum Graphen, den Vortrag oder das vergrößerte Bild verlassen
keys_light = Im Bild: ein Ziel nach dem anderen hervorheben
keys_hold =
    In den Intervallen: Eingabe wählt einen Wagen, die Pfeile wählen einen anderen. Mit Umschalt verschieben sie ihn
keys_choose = Im Graphen oder beim Bauen einer Zerlegung: ein Ziel wählen
keys_zoom = Im Bild: zoomen, dann mit W, A, S und D verschieben
keys_track = Als Rangiermeister: ein Gleis wählen
keys_back = Im kleinen Bahnhof: ein Gleis zurückziehen, mit B und dann seiner Nummer
keys_undo = Als Rangiermeister: rückgängig, Tipp
keys_enter = In einem einzeiligen Zug: Eingabe beenden. Mit Umschalt: neue Zeile
keys_list = Diese Liste zeigen

key_name =
    { $key ->
        [Enter] Eingabe
        [Space] Leertaste
        [Shift] Umschalt
        [Home] Pos1
        [End] Ende
        [PageUp] Bild ↑
        [PageDown] Bild ↓
       *[other] { $key }
    }
keys_slides = auf einer Miniatur unter Folien: die Folie verschieben, duplizieren, löschen oder rückgängig machen
