package bashdoc.render.man;

/** The date of a manual page. java.time would add a large library to the native binary for this. */
final class ManDate {
  private static final int[] MONTH_DAYS = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

  private ManDate() {}

  static String of(long epochSeconds) {
    long day = epochSeconds / 86_400;
    int year = 1970;
    int month = 0;
    while (day >= daysIn(year, month)) {
      day -= daysIn(year, month);
      month = (month + 1) % 12;
      year += month == 0 ? 1 : 0;
    }
    return year + (month < 9 ? "-0" : "-") + (month + 1) + (day < 9 ? "-0" : "-") + (day + 1);
  }

  private static int daysIn(int year, int month) {
    boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return MONTH_DAYS[month] + (month == 1 && leap ? 1 : 0);
  }
}
