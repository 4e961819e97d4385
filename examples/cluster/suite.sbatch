#!/bin/bash
# Solves a folder of games in four shards:  sbatch examples/cluster/suite.sbatch FOLDER
# Each task finds its shard in Slurm's variables. Submitting the job again resumes it.
#SBATCH --job-name=parity
#SBATCH --array=1-4
#SBATCH --cpus-per-task=1
#SBATCH --time=01:00:00
#SBATCH --output=parity-%a.log

parity batch "$1" --solver auto --solver zielonka --timeout 300 --memory 2G --threads 1 \
  -o "results-$SLURM_ARRAY_TASK_ID.jsonl"
