// Serves one adapter: reads the arguments of its `solve` from each line, and prints its answer.
import java.io.*;
import java.lang.reflect.*;
import java.util.*;

class Driver {
  static long started;
  static long nanoseconds; // between all the starts and their stops, or -1 before the first stop

  static void startClock() {
    started = System.nanoTime();
  }

  static void stopClock() {
    nanoseconds = Math.max(nanoseconds, 0) + System.nanoTime() - started;
  }

  static Object read(Class<?> type, StringTokenizer words) {
    String word = words.nextToken();
    if (type.isArray()) {
      Object list = Array.newInstance(type.getComponentType(), Integer.parseInt(word));
      for (int i = 0; i < Array.getLength(list); i++) {
        Array.set(list, i, read(type.getComponentType(), words));
      }
      return list;
    }
    boolean isInfinite = word.equals("inf");
    if (type == boolean.class) return word.equals("1");
    if (type == int.class) return isInfinite ? Integer.MAX_VALUE : Integer.parseInt(word);
    if (type == long.class) return isInfinite ? Long.MAX_VALUE : Long.parseLong(word);
    return isInfinite ? Double.POSITIVE_INFINITY : Double.parseDouble(word);
  }

  static String answer(Method solve, String line) throws IllegalAccessException {
    Class<?>[] types = solve.getParameterTypes();
    Object[] arguments = new Object[types.length];
    StringTokenizer words = new StringTokenizer(line);
    for (int i = 0; i < types.length - 1; i++) arguments[i] = read(types[i], words);
    StringWriter text = new StringWriter();
    arguments[types.length - 1] = new PrintWriter(text);
    try {
      nanoseconds = -1;
      startClock();
      solve.invoke(null, arguments);
      if (nanoseconds < 0) stopClock();
      return text + "\nseconds " + nanoseconds / 1e9;
    } catch (InvocationTargetException thrown) {
      Throwable error = thrown.getCause();
      return "raised " + error.getClass().getSimpleName() + " " + error.getMessage();
    }
  }

  public static void main(String[] words) throws Exception {
    Method solve =
        Arrays.stream(Class.forName(words[0]).getDeclaredMethods())
            .filter(method -> method.getName().equals("solve"))
            .findFirst()
            .orElseThrow();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = in.readLine()) != null; ) {
      System.out.print(answer(solve, line) + "\nend\n");
      System.out.flush();
    }
  }
}
