class TasksController < ApplicationController
  before_action { @task = Task.find(params[:id]) }

  def show; end

  def edit; end

  def update
    if @task.update(params.require(:task).permit(:title))
      redirect_to @task, status: :see_other
    else
      render :edit, status: 422
    end
  end
end
