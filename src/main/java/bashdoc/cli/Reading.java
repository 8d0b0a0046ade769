package bashdoc.cli;

import bashdoc.cli.plan.Job;
import bashdoc.model.Project;
import java.util.Set;

/**
 * A job, with its scripts read.
 *
 * @param project holds the findings of the parser that the job's options leave switched on
 * @param judged the paths of the scripts that the run reports on
 */
public record Reading(Job job, Project project, Set<String> judged) {}
