// Random Cut Forest: ForestPeer exact|approximate [SHINGLE_ROWS]. contestant.js describes the protocol.
import com.amazon.randomcutforest.RandomCutForest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

public class ForestPeer {
  /** As floats, which the forest would otherwise convert each row to. */
  static float[][] load(Path file, int columns) throws IOException {
    DoubleBuffer values = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    float[][] rows = new float[values.remaining() / columns][columns];
    for (int j = 0; j < columns; j++) for (float[] row : rows) row[j] = (float) values.get();
    return rows;
  }

  static double[] score(float[][] rows, boolean approximate, int shingle) {
    RandomCutForest forest = shingle == 1
        ? RandomCutForest.defaultForest(rows[0].length, 0)
        : RandomCutForest.builder().dimensions(shingle * rows[0].length).shingleSize(shingle)
            .internalShinglingEnabled(true).randomSeed(0).build();
    double[] scores = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      scores[i] = approximate ? forest.getApproximateAnomalyScore(rows[i]) : forest.getAnomalyScore(rows[i]);
      forest.update(rows[i]);
    }
    return scores;
  }

  static void save(Path file, double[] scores) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 * scores.length).order(ByteOrder.nativeOrder());
    bytes.asDoubleBuffer().put(scores);
    Files.write(file, bytes.array());
  }

  public static void main(String[] arguments) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int shingle = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1;
    float[][] rows = null;
    double[] scores = null;
    for (String line; (line = input.readLine()) != null; ) {
      String[] words = line.split(" ");
      long started = System.nanoTime();
      if (words[0].equals("load")) rows = load(Path.of(words[1]), Integer.parseInt(words[2]));
      else if (words[0].equals("run")) scores = score(rows, arguments[0].equals("approximate"), shingle);
      else save(Path.of(words[1]), scores);
      System.out.println("done " + (System.nanoTime() - started) / 1e9);
    }
  }
}
