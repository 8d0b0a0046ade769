package bashdoc.cli.option;

import bashdoc.host.Host;
import bashdoc.model.Text;
import bashdoc.render.Format;
import bashdoc.source.GivenPath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code --why} asks about. */
public record Question(List<Place> places, boolean asJson) {
  /** The line is 0 for the whole file. */
  public record Place(GivenPath file, int line) {}

  /**
   * Null if nothing is asked. It takes the format away, which is that of the answer and of no
   * document.
   */
  static @Nullable Question takeFrom(List<Setting> typed, Host host) {
    Settings settings = new Settings(List.of(), typed);
    List<Place> places = new ArrayList<>(0);
    for (Setting setting : settings.every(Flag.WHY)) {
      String value = setting.value();
      int colon = value.lastIndexOf(':');
      int line =
          colon > 0 && host.kind(setting.path()) == Host.Kind.MISSING
              ? Text.number(value.substring(colon + 1))
              : -1;
      places.add(
          new Place(
              new GivenPath(line < 0 ? value : value.substring(0, colon), setting.folder(), null),
              Math.max(line, 0)));
    }
    Setting format = settings.last(Flag.FORMAT);
    if (places.isEmpty()) {
      return null;
    }
    if (format != null && format.oneOf(Format.values()) != Format.JSON) {
      throw format.invalid("--why answers in text, or with -f json");
    }
    typed.removeIf(setting -> setting.flag() == Flag.FORMAT);
    return new Question(places, format != null);
  }
}
