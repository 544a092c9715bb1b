class CommentsController < ApplicationController
  def create
    @project = Project.find(params[:project_id])
    @comment = Comment.new(project: @project, **params.require(:comment).permit(:body))
    is_saved = @comment.save

    respond_to do |format|
      format.turbo_stream { render status: is_saved ? 200 : 422 }
      format.html { is_saved ? redirect_to(@project, status: :see_other) : render("projects/show", status: 422) }
    end
  end
end
